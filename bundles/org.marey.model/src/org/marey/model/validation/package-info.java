/** Finds what is wrong with a plan, each with its element and its cause. */
package org.marey.model.validation;
