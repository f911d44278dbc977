"""The colours of a report's lettering and rules, the same in every format."""

NAVY, INK, GREY = "#16395f", "#1b2430", "#5c6877"
RULE, WASH, ALARM = "#c9d1db", "#eef2f7", "#a8141b"
