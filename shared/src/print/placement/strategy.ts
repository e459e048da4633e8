import type { ParsedModule } from "../../comments/parsed-module";
import { type CommentPlacement, NO_COMMENTS } from "../writer/comment-placement";
import type { Writer } from "../writer/writer";
import { CommentOwners } from "./owners/comment-owners";
import { recordElements } from "./owners/elements";
import { findOwners } from "./owners/find-owners";
import { CommentQueue } from "./queue/comment-queue";
import { SpanStarts } from "./queue/span-starts";

/** The edition's way of placing a module's comments, for a writer that `print` is about to fill. */
export function placementFor(w: Writer, parsed: ParsedModule, print: (w: Writer) => void): CommentPlacement {
  const { queue } = parsed.comments;
  if (queue.length === 0) return NO_COMMENTS;
  if (!w.edition.commentsHaveOwners) return new CommentQueue(w, queue, new SpanStarts(parsed, w.edition));
  return new CommentOwners(w, findOwners(queue, recordElements(w, print), w.source));
}
