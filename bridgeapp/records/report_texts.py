"""What the engineer writes into a bridge's reports."""

from pydantic import Field

from bridgeapp.messages.language import N_
from bridgeapp.records.fields import Date, Record, Text


class ReportTexts(Record):
    """The cover and the engineer's opinion. None of it bears on a result."""

    job: Text = Field(default="", title=N_("Title of the commission"))
    """業務名."""
    client: Text = Field(default="", title=N_("Client"))
    """Empty is the bridge's owner."""
    firm: Text = Field(default="", title=N_("Consulting firm"))
    engineer: Text = Field(default="", title=N_("Engineer in charge"))
    date: Date | None = Field(default=None, title=N_("Date of the report"))
    """None is the day on which it is written."""
    opinion: Text = Field(default="", title=N_("Engineer's opinion"))
    """所見 on the assessment. An inspection has its own."""
