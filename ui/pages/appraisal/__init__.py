"""The Appraise tab."""
