/** TypeDoc's default theme, with our addresses, our menu, and the playground on its page. */
import { DefaultTheme, JSX, KindRouter, PageKind, Reflection, ReflectionKind } from "typedoc";
import { APPS, hasStyle } from "./bundle.mjs";
import { inOrder } from "./reference/contents.mjs";
import { FORMS, isDraw } from "./reference/rewrite.mjs";

/** @import { Application, NavigationElement, PageEvent, ProjectReflection, RouterTarget } from "typedoc" */
/** @import MarkdownIt from "markdown-it" */

const CONTENTS = "modules.html";
const SHORTCUTS = {
  Playground: "playground.html",
  Generator: "reference/nprand/Generator.html",
  RandomState: "reference/legacy/RandomState.html",
};

/** @param {JSX.Children[]} children */
const fragment = (...children) => JSX.createElement(JSX.Fragment, null, ...children);

/** `seeding.html`, `examples/x/README.html`, and `reference/nprand/Generator/normal.html`. */
class Router extends KindRouter {
  /** @override @param {RouterTarget} target */
  getPageKind(target) {
    return target instanceof Reflection && isDraw(target) ? PageKind.Reflection : super.getPageKind(target);
  }

  /** @override @param {Reflection} reflection @returns {string} */
  getIdealBaseName(reflection) {
    if (reflection.isDocument()) {
      // Static hosts hide a folder whose name starts with a dot.
      return String(reflection.frontmatter.path).replace(/^docs\/|\.md$|(?<=^|\/)\./g, "");
    }
    const { parent, name } = reflection;
    return parent && !parent.isProject()
      ? `${this.getIdealBaseName(parent)}/${name}`
      : `reference/${name.replace("nprand/", "")}`;
  }
}

class Theme extends DefaultTheme {
  /** @override @param {PageEvent<Reflection>} page */
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { commentSummary, header, memberDeclaration } = context;
    context.commentSummary = (member) => {
      const form = FORMS.get(member);
      if (!form) return commentSummary(member);
      const code = JSX.createElement(JSX.Raw, { html: context.markdown(`\`\`\`ts\n${form}\n\`\`\``) });
      return fragment(JSX.createElement("div", { class: "form" }, code), commentSummary(member));
    };
    // A method left without types would be shown as `any`.
    context.memberDeclaration = (member) =>
      FORMS.has(member)
        ? fragment(context.commentSummary(member), context.commentTags(member))
        : memberDeclaration(member);
    // It repeats the members below it, and shows those too as `any`.
    context.reflectionPreview = () => undefined;
    context.header = (props) =>
      page.url === CONTENTS ? JSX.createElement("h1", null, "Reference") : header(props);
    return context;
  }

  /** @override @param {ProjectReflection} project @returns {NavigationElement[]} */
  buildNavigation(project) {
    /** @param {Reflection} page @returns {NavigationElement} */
    const entry = (page) => {
      const below = page.isDeclaration()
        ? page.children?.filter((child) => this.router.hasOwnDocument(child))
        : [];
      return {
        text: page.name,
        path: this.router.getFullUrl(page),
        kind: page.kindOf(ReflectionKind.Module | ReflectionKind.Document) ? undefined : page.kind,
        children: below?.length ? inOrder(below).map(entry) : undefined,
      };
    };
    /** @param {string} section */
    const pages = (section) =>
      (project.documents ?? [])
        .filter(({ frontmatter }) => frontmatter.section === section)
        .sort((a, b) => a.id - b.id)
        .map(entry);
    return [
      { text: "Overview", path: "index.html" },
      ...pages("Manual"),
      { text: "Examples", children: pages("Examples") },
      { text: "Reference", path: CONTENTS, children: project.children?.map(entry) },
    ];
  }
}

/** TypeDoc leaves code out of a heading's anchor, and links are written for GitHub's. @param {MarkdownIt} parser */
function readCodeInHeadings(parser) {
  parser.core.ruler.push("code_in_headings", ({ tokens, Token }) => {
    for (const [i, { type }] of tokens.entries()) {
      if (type !== "heading_open") continue;
      for (const part of tokens[i + 1].children ?? []) {
        if (part.type !== "code_inline") continue;
        part.children = [Object.assign(new Token("text", "", 0), { content: part.content })];
      }
    }
  });
}

/** @param {Application} app @returns {void} */
export function installTheme(app) {
  app.renderer.defineRouter("nprand", Router);
  app.renderer.defineTheme("nprand", Theme);
  app.options.setValue("router", "nprand");
  app.options.setValue("theme", "nprand");
  app.options.setValue("markdownItLoader", readCodeInHeadings);
  app.renderer.hooks.on("head.end", ({ page }) => {
    const name = APPS.find((name) => page.url === `${name}.html`);
    return fragment(
      name && hasStyle(name) && JSX.createElement("link", { rel: "stylesheet", href: `assets/${name}.css` }),
      name && JSX.createElement("script", { defer: true, src: `assets/${name}.js` }),
    );
  });
  // The option for the toolbar's links takes only addresses that are the same from every page.
  app.renderer.hooks.on("content.begin", (context) =>
    JSX.createElement(
      "nav",
      { class: "shortcuts", "aria-label": "Shortcuts" },
      ...Object.entries(SHORTCUTS).map(([text, path]) =>
        JSX.createElement("a", { href: context.relativeURL(path) }, text),
      ),
    ),
  );
}
