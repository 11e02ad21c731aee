/** Each question's fields, and the work that answers it. */
package org.marey.ui.analysis.questions;
