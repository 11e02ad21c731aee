package org.marey.testkit;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * How an engine's answer to one problem compares with that of brute force.
 *
 * @param optimum what brute force finds without any rule; empty if there is no timetable
 * @param optimumUnderRules the same under the rules that the engine was given, if any
 * @param nodes how many the engine searched
 * @param disagreement what is wrong with the engine's answer; empty if nothing is
 */
public record Verdict(
    OptionalLong optimum,
    OptionalLong optimumUnderRules,
    long nodes,
    Optional<String> disagreement) {}
