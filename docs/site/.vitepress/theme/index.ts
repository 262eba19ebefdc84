/** VitePress's default theme, and the component that runs the playground and the check of a GPU. */
import { useRouter, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineComponent, h, onMounted, onUnmounted, ref } from "vue";
import "../../gpu-check/style.css";
import "../../playground/style.css";
import "./style.css";

interface App {
  /** Fills `root`, and may return what to do when the reader leaves the page. */
  mount(root: HTMLElement): void | (() => void);
}

const APPS: Record<string, () => Promise<App>> = {
  playground: () => import("../../playground/main.js"),
  "gpu-check": () => import("../../gpu-check/main.js"),
};

const LiveApp = defineComponent({
  props: { name: { type: String, required: true } },
  setup({ name }) {
    const root = ref<HTMLElement>();
    const router = useRouter();
    let unmount: ReturnType<App["mount"]>;
    onMounted(async () => {
      const { mount } = await APPS[name]();
      if (!root.value) return;
      unmount = mount(root.value);
      // VitePress would load this page again when only the query changes, as on Back, and so restart the app.
      router.onBeforePageLoad = (to) => {
        if (new URL(to, location.href).pathname === router.route.path) return false;
        router.onBeforePageLoad = undefined;
      };
      // A link to the open page with another query changes the address, and the browser sends no event.
      router.onAfterRouteChange = () => void root.value?.dispatchEvent(new Event("routechange"));
    });
    onUnmounted(() => unmount?.());
    return () => h("div", { ref: root, "data-app": name });
  },
});

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component("LiveApp", LiveApp),
} satisfies Theme;
