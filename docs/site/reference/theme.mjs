/** TypeDoc's Markdown, with a page for each draw, one signature for each call, and the line of Python. */
import { PageKind, Reflection, ReflectionKind } from "typedoc";
import { MarkdownTheme, MemberRouter } from "typedoc-plugin-markdown";
import { PYTHON_LINES } from "./python.mjs";
import { FORMS, isDraw } from "./rewrite.mjs";

/** @import { Application, RouterTarget } from "typedoc" */
/** @import { MarkdownPageEvent } from "typedoc-plugin-markdown" */

/** `legacy.md`, `legacy/RandomState.md` and `legacy/RandomState/normal.md`. */
export class Router extends MemberRouter {
  /** @param {Application} app */
  constructor(app) {
    super(app);
    this.kindsToString.set(ReflectionKind.Method, "Function");
  }

  /** @override @param {RouterTarget} target */
  getPageKind(target) {
    return target instanceof Reflection && isDraw(target) ? PageKind.Reflection : super.getPageKind(target);
  }

  /** @override @param {Reflection} reflection @returns {string} */
  getIdealBaseName({ parent, name }) {
    return parent && !parent.isProject()
      ? `${this.getIdealBaseName(parent)}/${name}`
      : name.replace("nprand/", "");
  }
}

/** As headings, these would fill a page's outline and the search's hits. */
const LABELS =
  /^#{2,} (Call Signature|Constructor|Default Value|Deprecated|Examples?|Extend(?:s|ed by)|[GS]et Signature|Parameters|Remarks|Returns|See|Throws|Type Declaration|Type Parameters)$/gm;

/** @param {string} name */
const escaped = (name) => name.replace(/[_[\]]/g, "\\$&");

export class Theme extends MarkdownTheme {
  /** @override @param {MarkdownPageEvent<Reflection>} page */
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { partials } = context;
    const { comment, member, signatureReturns } = partials;
    partials.inheritance = () => "";
    // Without a comment it only repeats the signature.
    partials.signatureReturns = (model, options) =>
      model.comment?.getTag("@returns") ? signatureReturns(model, options) : "";
    partials.memberTitle = ({ name, flags }) => escaped(name) + (flags.isOptional ? "?" : "");
    partials.comment = (model, options) =>
      [options?.showSummary !== false && PYTHON_LINES.get(model), comment(model, options)]
        .filter(Boolean)
        .join("\n\n");
    partials.member = (model, options) =>
      FORMS.has(model) && model.comment
        ? `\`\`\`ts\n${FORMS.get(model)}\n\`\`\`\n\n${partials.comment(model.comment, { showReturns: true })}`
        : member(model, options);
    partials.pageTitle = () => {
      const { name, parent } = page.model;
      const owner =
        parent?.name === "nprand" || parent?.isProject() ? "" : `${parent?.name.replace("nprand/", "")}.`;
      return escaped(owner + name);
    };
    return context;
  }

  /** @override @param {MarkdownPageEvent} page */
  render(page) {
    return super.render(page).replace(LABELS, "**$1**");
  }
}
