import { byId, h, stepBy } from "./dom.js";
import type { ViewName } from "./protocol.js";
import { VIEWS } from "./views/index.js";
import { VIEW_NAMES } from "./work.js";

export function mountTabs(choose: (view: ViewName) => void): void {
  const tabs = VIEW_NAMES.map((name, at) => {
    const onkeydown = ({ key }: KeyboardEvent) => {
      const to = stepBy(key, at, VIEW_NAMES.length);
      if (to === undefined || to === at) return;
      tabs[to].focus();
      choose(VIEW_NAMES[to]);
    };
    return h(
      "button",
      { id: `tab-${name}`, role: "tab", onclick: () => choose(name), onkeydown },
      VIEWS[name].title,
    );
  });
  byId("tabs").append(...tabs);
}

export function markTab(view: ViewName): void {
  for (const name of VIEW_NAMES)
    Object.assign(byId(`tab-${name}`), {
      ariaSelected: String(name === view),
      tabIndex: name === view ? 0 : -1,
    });
  byId("output").setAttribute("aria-labelledby", `tab-${view}`);
  byId("output").dataset.view = view;
}
