"""What a manager reads: overview, run dashboard, worksheet and management actions."""
