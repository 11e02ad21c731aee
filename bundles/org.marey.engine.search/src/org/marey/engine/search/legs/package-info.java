/**
 * The second search, for crowded corridors. It builds timetables leg by leg: a leg takes a train
 * from its start or a siding to its end or the next siding at which it is overtaken.
 *
 * <p>{@code NestedLegSearch} proves bounds with a {@code RelaxedLegSearch}, which ignores the
 * longest dwells, and an {@code ExactLegSearch}, which restores them. {@code BeamSearch} uses the
 * same legs to find good timetables quickly.
 */
package org.marey.engine.search.legs;
