package org.stemma.evaluation;

/** A row of a label file. The source and the set are empty where the file gives none. */
record Label(long line, String set, String source, String record, String work) {}
