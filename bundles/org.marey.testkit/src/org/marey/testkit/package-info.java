/** Test kit for engines and rules. */
package org.marey.testkit;
