"""The member designers: from loads to real bars and a calculation sheet."""
