/** The commands of the published method: bounds, studies and generated plans. */
package org.marey.cli.method;
