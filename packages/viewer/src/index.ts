import "./shell/app.js";
