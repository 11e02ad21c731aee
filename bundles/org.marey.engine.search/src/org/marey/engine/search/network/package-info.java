/** The search's model of a network, in which each train's route is given. */
package org.marey.engine.search.network;
