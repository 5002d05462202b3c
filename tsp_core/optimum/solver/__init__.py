"""The solver. It runs in worker processes: nothing else imports it but tests and scripts."""
