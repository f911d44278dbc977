"""The repair methods: what each does, how much work it is, and what it costs."""
