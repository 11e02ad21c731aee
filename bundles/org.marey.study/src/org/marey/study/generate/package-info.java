/** Makes seeded plans for the experiments. */
package org.marey.study.generate;
