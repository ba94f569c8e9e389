"""The lecturer's desk: checking problems, reading rosters, grading and exporting. No page imports it."""
