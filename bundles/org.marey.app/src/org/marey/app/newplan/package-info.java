/** The wizard that makes a new plan. */
package org.marey.app.newplan;
