export default {
  ok(value) {
    if (!value) throw Object.assign(new Error(`${value} == true`), { name: "AssertionError" });
  },
};
