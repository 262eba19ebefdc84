import { reportOfMini } from "./report.js";

fetch("/report", { method: "POST", body: JSON.stringify(reportOfMini()) });
