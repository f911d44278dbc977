"""The page of all bridges: filtered, sorted and edited together, or listed for a grout survey."""
