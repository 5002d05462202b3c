"""What the exponents do: a sweep seen from several sides, each with a sentence for its cities."""
