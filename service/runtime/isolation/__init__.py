"""Runs a function in a child process, under a ceiling on its memory that is kept from outside."""
