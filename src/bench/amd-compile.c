// amd-compile VERTEX.spv FRAGMENT.spv: prints the fragment shader as Mesa's Vulkan driver compiles it for the AMD card
// that RADV_FORCE_FAMILY names. It needs no such card.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan.h>

#define INFO(type, tag, ...) &(type){.sType = VK_STRUCTURE_TYPE_##tag, __VA_ARGS__}
#define TRY(call) require((call) >= VK_SUCCESS, #call)

// These match the bindings and locations that AmdCompiler gives the shaders.
enum { BUFFERS = 8, BINDINGS = 40, ATTRIBUTES = 16, MAX_BYTES = 1 << 22, MAX_TEXTS = 8, FRAGMENT_STAGE = 1 };

static VkDevice device;

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "failed: %s\n", what);
        exit(1);
    }
}

static void openDevice(void) {
    VkInstance instance;
    const VkApplicationInfo *application =
            INFO(VkApplicationInfo, APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_2);
    TRY(vkCreateInstance(
            INFO(VkInstanceCreateInfo, INSTANCE_CREATE_INFO, .pApplicationInfo = application), NULL, &instance));
    uint32_t count = 1;
    VkPhysicalDevice card;
    TRY(vkEnumeratePhysicalDevices(instance, &count, &card));
    require(count > 0, "finding the driver's device");
    const char *extension = "VK_KHR_pipeline_executable_properties";
    const VkDeviceCreateInfo *info = INFO(VkDeviceCreateInfo, DEVICE_CREATE_INFO,
            .pNext = INFO(VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR,
                    PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR, .pipelineExecutableInfo = VK_TRUE),
            .queueCreateInfoCount = 1,
            .pQueueCreateInfos = INFO(VkDeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO,
                    .queueCount = 1, .pQueuePriorities = &(float){1}),
            .enabledExtensionCount = 1, .ppEnabledExtensionNames = &extension);
    TRY(vkCreateDevice(card, info, NULL, &device));
}

static VkPipelineShaderStageCreateInfo stage(VkShaderStageFlagBits kind, const char *path) {
    FILE *file = fopen(path, "rb");
    require(file != NULL, path);
    void *code = malloc(MAX_BYTES);
    size_t size = fread(code, 1, MAX_BYTES, file);
    VkShaderModule module;
    TRY(vkCreateShaderModule(device,
            INFO(VkShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO, .codeSize = size, .pCode = code), NULL, &module));
    return *INFO(VkPipelineShaderStageCreateInfo, PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = kind, .module = module, .pName = "main");
}

static VkPipelineLayout layout(void) {
    VkDescriptorSetLayoutBinding bindings[BINDINGS];
    for (int at = 0; at < BINDINGS; at++) {
        bindings[at] = (VkDescriptorSetLayoutBinding){
                at, at < BUFFERS ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1,
                VK_SHADER_STAGE_ALL};
    }
    VkDescriptorSetLayout set;
    TRY(vkCreateDescriptorSetLayout(device, INFO(VkDescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
            .bindingCount = BINDINGS, .pBindings = bindings), NULL, &set));
    VkPipelineLayout result;
    TRY(vkCreatePipelineLayout(device, INFO(VkPipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO,
            .setLayoutCount = 1, .pSetLayouts = &set), NULL, &result));
    return result;
}

static VkRenderPass renderPass(void) {
    VkAttachmentDescription target = {
            .format = VK_FORMAT_R8G8B8A8_UNORM, .samples = 1, .finalLayout = VK_IMAGE_LAYOUT_GENERAL};
    VkSubpassDescription subpass = {
            .colorAttachmentCount = 1, .pColorAttachments = &(VkAttachmentReference){0, VK_IMAGE_LAYOUT_GENERAL}};
    VkRenderPass result;
    TRY(vkCreateRenderPass(device, INFO(VkRenderPassCreateInfo, RENDER_PASS_CREATE_INFO,
            .attachmentCount = 1, .pAttachments = &target, .subpassCount = 1, .pSubpasses = &subpass), NULL, &result));
    return result;
}

static VkPipeline pipeline(const char *vertex, const char *fragment) {
    VkPipelineShaderStageCreateInfo stages[] = {
            stage(VK_SHADER_STAGE_VERTEX_BIT, vertex), stage(VK_SHADER_STAGE_FRAGMENT_BIT, fragment)};
    VkVertexInputAttributeDescription attributes[ATTRIBUTES];
    for (int at = 0; at < ATTRIBUTES; at++) {
        attributes[at] = (VkVertexInputAttributeDescription){at, 0, VK_FORMAT_R32G32B32A32_SFLOAT, 16 * at};
    }
    const VkGraphicsPipelineCreateInfo *info = INFO(VkGraphicsPipelineCreateInfo, GRAPHICS_PIPELINE_CREATE_INFO,
            .flags = VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR,
            .stageCount = 2, .pStages = stages, .layout = layout(), .renderPass = renderPass(),
            .pVertexInputState = INFO(VkPipelineVertexInputStateCreateInfo, PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
                    .vertexBindingDescriptionCount = 1,
                    .pVertexBindingDescriptions = &(VkVertexInputBindingDescription){0, 16 * ATTRIBUTES},
                    .vertexAttributeDescriptionCount = ATTRIBUTES, .pVertexAttributeDescriptions = attributes),
            .pInputAssemblyState = INFO(VkPipelineInputAssemblyStateCreateInfo,
                    PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO, .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST),
            .pViewportState = INFO(VkPipelineViewportStateCreateInfo, PIPELINE_VIEWPORT_STATE_CREATE_INFO,
                    .viewportCount = 1, .pViewports = &(VkViewport){0, 0, 64, 64, 0, 1},
                    .scissorCount = 1, .pScissors = &(VkRect2D){{0, 0}, {64, 64}}),
            .pRasterizationState = INFO(VkPipelineRasterizationStateCreateInfo,
                    PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1),
            .pMultisampleState = INFO(VkPipelineMultisampleStateCreateInfo, PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
                    .rasterizationSamples = 1),
            .pColorBlendState = INFO(VkPipelineColorBlendStateCreateInfo, PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
                    .attachmentCount = 1,
                    .pAttachments = &(VkPipelineColorBlendAttachmentState){.colorWriteMask = 0xF}));
    VkPipeline result;
    TRY(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, info, NULL, &result));
    return result;
}

int main(int argc, char **argv) {
    require(argc == 3, "usage: amd-compile VERTEX.spv FRAGMENT.spv");
    openDevice();
    const VkPipelineExecutableInfoKHR *fragment = INFO(VkPipelineExecutableInfoKHR, PIPELINE_EXECUTABLE_INFO_KHR,
            .pipeline = pipeline(argv[1], argv[2]), .executableIndex = FRAGMENT_STAGE);
    VkPipelineExecutableInternalRepresentationKHR texts[MAX_TEXTS];
    for (int at = 0; at < MAX_TEXTS; at++) {
        texts[at] = *INFO(VkPipelineExecutableInternalRepresentationKHR,
                PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR, .dataSize = MAX_BYTES, .pData = calloc(MAX_BYTES, 1));
    }
    PFN_vkGetPipelineExecutableInternalRepresentationsKHR getTexts =
            (PFN_vkGetPipelineExecutableInternalRepresentationsKHR) vkGetDeviceProcAddr(
                    device, "vkGetPipelineExecutableInternalRepresentationsKHR");
    uint32_t count = MAX_TEXTS;
    TRY(getTexts(device, fragment, &count, texts));
    for (uint32_t at = 0; at < count; at++) {
        if (strcmp(texts[at].name, "Assembly") == 0) {
            return fputs(texts[at].pData, stdout) < 0;
        }
    }
    require(0, "finding the assembly");
}
