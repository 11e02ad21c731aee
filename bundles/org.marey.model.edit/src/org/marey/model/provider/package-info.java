/** The generated item providers, which describe the model's properties to the workbench. */
package org.marey.model.provider;
