"""What a report is made of, whatever its content and format."""
