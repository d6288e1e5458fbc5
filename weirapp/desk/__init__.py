"""Lists and forms for the dated records that are entered at a desk, with a link to the server."""
