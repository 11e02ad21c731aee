/** The generated classes behind the interfaces of the model. */
package org.marey.model.impl;
