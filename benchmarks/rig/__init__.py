"""Servers, processes and jobs for the fault run, the load run and the tests. All of it stays on loopback."""
