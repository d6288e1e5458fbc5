"""Working without a link: what a device keeps, and taking in what it could not send."""
