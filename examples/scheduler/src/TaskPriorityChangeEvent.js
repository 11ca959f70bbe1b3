export class TaskPriorityChangeEventImpl {
  constructor(type, init) {
    this.$hostArguments = [type, init];
    this.previousPriority = init.previousPriority;
  }
}
