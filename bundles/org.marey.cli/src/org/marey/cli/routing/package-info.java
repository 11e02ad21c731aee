/** What solve and check do when they are given a DISPLIB problem in place of a plan. */
package org.marey.cli.routing;
