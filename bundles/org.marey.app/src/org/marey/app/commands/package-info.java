/** The handlers and menus of the workbench's commands. */
package org.marey.app.commands;
