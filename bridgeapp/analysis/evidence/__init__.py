"""What inspections found, gathered into what the models need."""
