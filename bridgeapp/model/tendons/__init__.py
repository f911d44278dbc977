"""Post-tensioned tendons that corrode in grout voids."""
