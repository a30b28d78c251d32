// A stylesheet is imported only for its effect. TypeScript still wants a module to be declared for it.
export {};
