/** Stored instances, and the evaluation of users' plans against them. */
@NullMarked
package dev.traindesign.service.instances;

import org.jspecify.annotations.NullMarked;
