package org.marey.engine.ortools;

/** An operation's hold of some resource, in a routing problem. */
record ResourceUse(int train, int operation, int release) {}
