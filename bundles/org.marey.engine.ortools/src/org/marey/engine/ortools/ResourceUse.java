package org.marey.engine.ortools;

/** Says that an operation of a routing problem holds some resource. */
record ResourceUse(int train, int operation, int release) {}
