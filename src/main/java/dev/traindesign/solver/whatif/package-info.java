/** What a change to an instance costs, told apart from what further search saves. */
@NullMarked
package dev.traindesign.solver.whatif;

import org.jspecify.annotations.NullMarked;
