/** What-ifs: two jobs from one plan, and the difference between them. */
@NullMarked
package dev.traindesign.service.jobs.internal.whatif;

import org.jspecify.annotations.NullMarked;
