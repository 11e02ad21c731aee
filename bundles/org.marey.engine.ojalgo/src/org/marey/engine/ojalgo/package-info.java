/** ojAlgo engine. */
package org.marey.engine.ojalgo;
