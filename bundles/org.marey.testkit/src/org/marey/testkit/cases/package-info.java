/**
 * Compares an engine with brute force on many seeded problems of every kind, for Marey's own tests
 * and for {@code releng/benchmark/run-brute-force}.
 */
package org.marey.testkit.cases;
