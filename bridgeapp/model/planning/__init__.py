"""Which works to do, and when: on one bridge, and on many under one budget."""
