"""The benchmarks, which run under the settings that the program gives its own process."""

from bridgeapp.services.process import tune_process

tune_process()
