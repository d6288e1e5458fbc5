"""Tables, workbooks and reports to take away."""
