"""One writer for each method: from its result to the steps of a model answer."""
